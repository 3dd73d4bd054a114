/**
 * The goals of the Maven plugin.
 */
package org.msn.maven.internal;
