/** Files as text and as EMF resources: encodings, lines, and the search for models. */
package org.msn.dsl.internal.source;
