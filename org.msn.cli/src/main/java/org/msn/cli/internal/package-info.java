/**
 * The {@code msn} command: its arguments, what it prints, and its exit status.
 */
package org.msn.cli.internal;
