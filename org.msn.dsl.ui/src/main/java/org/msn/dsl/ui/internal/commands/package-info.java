/**
 * The handlers of the editor's commands.
 */
package org.msn.dsl.ui.internal.commands;
