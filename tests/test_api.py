import pkgutil
from importlib import import_module

import calcgen
from calcgen import api


def test_no_package_takes_the_place_of_a_public_function():
    """`calcgen.build` is both a function and a package."""
    for found in pkgutil.iter_modules(calcgen.__path__, "calcgen."):
        if found.ispkg:
            import_module(found.name)
    for name in ("build", "check", "modules", "new", "serve"):
        assert getattr(calcgen, name) is getattr(api, name)
