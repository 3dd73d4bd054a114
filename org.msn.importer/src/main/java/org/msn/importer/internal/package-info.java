/**
 * The entrance to the importer. A reader turns a file into raw text by node and edge, and the interpretation turns that
 * into a model.
 */
package org.msn.importer.internal;
