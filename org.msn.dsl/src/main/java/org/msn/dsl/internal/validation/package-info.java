/** The checks of a parsed model, one validator for each topic. */
package org.msn.dsl.internal.validation;
