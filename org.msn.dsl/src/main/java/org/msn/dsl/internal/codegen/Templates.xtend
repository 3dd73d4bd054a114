package org.msn.dsl.internal.codegen

import java.util.List
import java.util.Set
import java.util.regex.Pattern

/** The shape of the generated Java. All that is put into it has been made safe for its place. */
package final class Templates {
    /** The types that the templates and the signatures may use. Terms bring their own. */
    static val TYPES = #["ArrayList", "HashMap", "List", "Map"].map["java.util." + it] +
        #["Distribution", "Network", "Question", "Rational", "Real", "Result", "Solver"].map["org.msn.engine." + it]

    private new() {}

    def static CharSequence file(String mark, String model, String packageName, String name, Set<String> types,
        List<String> members) {
        val code = members.join
        val all = (members + helpers(code).map[toString]).toList
        val allCode = all.join
        val imports = (types + TYPES.filter[allCode.mentions(substring(lastIndexOf(".") + 1))]).toSet.sort
        '''
            «mark» from «model». Changes made here will be lost.
            package «packageName»;

            «FOR type : imports»
                import «type»;
            «ENDFOR»

            /** The networks and analyses of «model». */
            public final class «name» {
                private «name»() {}
                «FOR member : all»

                    «member»
                «ENDFOR»
            }
        '''
    }

    private def static boolean mentions(String code, String type) {
        Pattern.compile("(?<![\\w.\"])" + type + "(?=[.<(:]| \\w+( =|[(,)]))|, " + type + ">").matcher(code).find
    }

    def static CharSequence method(List<String> comment, String signature, List<String> statements) '''
        «IF comment.size == 1»
            /** «comment.head» */
        «ELSEIF !comment.empty»
            /**
            «FOR line : comment»
                «" * " + line»
            «ENDFOR»
             */
        «ENDIF»
        «signature» {
            «FOR statement : statements»
                «statement»
            «ENDFOR»
        }
    '''

    def static CharSequence part(String name, String signature, List<String> statements) '''
        private static final class «name» {
            «method(#[], "static void " + signature, statements)»
        }
    '''

    def static CharSequence loop(String variable, String values, String body) '''
        for (Real «variable» : «values») {
            «body»
        }
    '''

    def static CharSequence mainMethod(List<String> statements) '''
        /** Prints the result of each analysis, at each point of its sweep. */
        public static void main(String[] arguments) {
            Solver solver = Solver.standard();
            «FOR statement : statements»
                «statement»
            «ENDFOR»
        }

        private static void print(String title, Result result) {
            System.out.println(title + ": " + result);
        }
    '''

    private def static Iterable<CharSequence> helpers(String code) {
        #["range(" -> range, "withRest(" -> withRest, "summingToOne(" -> summingToOne, "restAt(" -> restAt,
            "probabilities(" -> probabilities].filter[code.contains(key)].map[value]
    }

    private def static CharSequence range() '''
        private static List<Real> range(Real first, Real last, Real step) {
            List<Real> values = new ArrayList<>();
            for (long index = 0; index <= last.minus(first).dividedBy(step).floor().toLong(); index++) {
                values.add(first.plus(step.times(Real.of(index))));
            }
            return values;
        }
    '''

    private def static CharSequence withRest() '''
        private static Distribution withRest(long capacity, Map<Long, Rational> rows) {
            Rational rest = rows.values().stream().reduce(Rational.ONE, Rational::minus);
            if (rest.compareTo(Rational.parse("-1e-40")) < 0 || rows.containsKey(capacity)) {
                throw new IllegalArgumentException("There is no rest for the capacity " + capacity + " beside " + rows);
            }
            Map<Long, Rational> all = new HashMap<>(rows);
            all.put(capacity, rest.signum() < 0 ? Rational.ZERO : rest);
            return Distribution.normalized(all);
        }
    '''

    private def static CharSequence restAt() '''
        private static List<Rational> restAt(int index, List<Rational> others) {
            Rational rest = others.stream().reduce(Rational.ONE, Rational::minus);
            if (rest.compareTo(Rational.parse("-1e-40")) < 0) {
                throw new IllegalArgumentException("There is no rest beside " + others);
            }
            List<Rational> all = new ArrayList<>(others);
            all.add(index, rest.signum() < 0 ? Rational.ZERO : rest);
            return all;
        }
    '''

    private def static CharSequence probabilities() '''
        private static List<Rational> probabilities(List<Rational> all) {
            if (Math.abs(all.stream().reduce(Rational.ONE, Rational::minus).toDouble()) > 1e-9) {
                throw new IllegalArgumentException("The probabilities must sum to 1: " + all);
            }
            return all;
        }
    '''

    private def static CharSequence summingToOne() '''
        private static Distribution summingToOne(Map<Long, Rational> rows) {
            Rational rest = rows.values().stream().reduce(Rational.ONE, Rational::minus);
            if (Math.abs(rest.toDouble()) > 1e-9) {
                throw new IllegalArgumentException("The probabilities must sum to 1: " + rows);
            }
            return Distribution.normalized(rows);
        }
    '''
}
