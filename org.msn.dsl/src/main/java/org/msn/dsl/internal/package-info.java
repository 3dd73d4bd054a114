/** The grammar, and the set-up that binds our services into Xtext's. */
package org.msn.dsl.internal;
