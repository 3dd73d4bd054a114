/**
 * Runs without an editor: finds the models that arguments name, shows their problems, and writes files. The command and
 * the Maven plugin share it.
 */
package org.msn.dsl.internal.batch;
