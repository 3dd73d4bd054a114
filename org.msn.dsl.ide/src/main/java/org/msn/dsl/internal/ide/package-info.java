/**
 * What an editor offers, free of any toolkit: completion, hovers, navigation, the outline and colouring.
 *
 * <p>Xtext derives this package's name from the grammar's, and generates the parser for completion below it.
 */
package org.msn.dsl.internal.ide;
