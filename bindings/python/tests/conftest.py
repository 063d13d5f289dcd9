import pytest
from libraries import Jax, Torch


@pytest.fixture(params=[Jax, Torch], ids=["jax", "torch"])
def library(request):
    return request.param()
