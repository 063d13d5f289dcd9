"""The derivative rules, written once for JAX and PyTorch.

rule.py says what a rule is and what each library supplies. decompositions.py and functions.py hold
the rules of the extension's routines, and callers_function.py those of funmh.
"""
