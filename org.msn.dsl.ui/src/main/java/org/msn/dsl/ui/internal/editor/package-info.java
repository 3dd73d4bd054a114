/**
 * What Eclipse's Generic Editor is given for a model: colouring, completion, hovers, links, folding and fixes.
 */
package org.msn.dsl.ui.internal.editor;
