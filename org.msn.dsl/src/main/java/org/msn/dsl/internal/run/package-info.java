/**
 * Loads a model, takes its analyses to the engine, and hands back outcomes that hold nothing of the EMF model.
 */
package org.msn.dsl.internal.run;
