/** Reads the tables from which params are drawn, as people and spreadsheets save them. */
package org.msn.dsl.internal.csv;
