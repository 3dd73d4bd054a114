/**
 * Projects of models: their nature, builder, generated Java, wizards and properties.
 */
package org.msn.dsl.ui.internal.project;
