/** Tokens, the spelling of names, and syntax errors in plain words. All of it works on text that does not parse. */
package org.msn.dsl.internal.syntax;
