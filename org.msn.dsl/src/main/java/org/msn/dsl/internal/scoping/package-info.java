/** Which names can be seen where, across imports, and the errors for those that link to nothing. */
package org.msn.dsl.internal.scoping;
