package com.example;

import models.MetroModel;
import org.msn.engine.Question;
import org.msn.engine.Real;
import org.msn.engine.Solver;

/** Asks the generated code what a less reliable fibre would do to the uplink. */
public final class CheaperFibre {
    private CheaperFibre() {}

    public static void main(String[] arguments) {
        Question question = MetroModel.uplink(Real.parse("0.97"), Real.parse("0.001"));
        System.out.println(Solver.standard().solve(question));
    }
}
