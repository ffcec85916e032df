"""Formulas with their numbers: values worked out, conditions judged and equations solved."""
