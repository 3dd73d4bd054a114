/** The closed sets of the grammar's constructs, as enums that the compiler can check, beside EMF's open types. */
package org.msn.dsl.internal.model;
