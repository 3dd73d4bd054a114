/**
 * The language server: a front end that puts the editor services into the Language Server Protocol.
 */
package org.msn.dsl.internal.ide.lsp;
