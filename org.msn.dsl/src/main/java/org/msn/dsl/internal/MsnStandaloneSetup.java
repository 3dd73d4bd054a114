package org.msn.dsl.internal;

/** Sets the language up, without its editor services. */
public class MsnStandaloneSetup extends MsnStandaloneSetupGenerated {}
