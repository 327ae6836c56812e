package org.funnelbench.testset.formula;

/**
 * States {@code lower <= formula <= upper}.
 *
 * @param label the constraint as it was written, with its index if it belongs to a family
 */
public record Constraint(String label, double lower, Formula formula, double upper) {}
