"""Ways of reading the checks of a result."""


def verdicts(result):
    return [check.ok for check in result.checks]


def verdict(result, label):
    return next(check.ok for check in result.checks if check.label == label)


def failures(result):
    return [check.label for check in result.checks if check.ok is False]


def failed(result):
    """The failures as one text, to look for part of a label."""
    return " | ".join(failures(result))


def state(result, rule):
    """How a declared rule ended: met, failed, unchecked, not_applicable, elsewhere or out_of_scope."""
    return next(each.state for each in result.rules if each.rule == rule)


def failed_rules(result):
    return {check.rule for check in result.checks if check.ok is False}
