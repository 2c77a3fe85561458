import pytest
from bridged import SCENARIO, Product, mapping_text

from mxcert.clients.bridge.adapter import Bridge
from mxcert.clients.bridge.mapping import load_mapping


@pytest.fixture
def product():
    product = Product()
    yield product
    product.stop()


@pytest.fixture
def begun(product, tmp_path):
    bridges = []

    def begin(more="", fix="4.4", start=True, wait=30):
        (tmp_path / "bridge.yaml").write_text(mapping_text(product.port, fix, f"wait: {wait}\n{more}"))
        if start:
            product.start()
        bridges.append(Bridge(load_mapping(tmp_path / "bridge.yaml")))
        bridges[-1].begin(SCENARIO)
        return bridges[-1]

    yield begin
    for bridge in bridges:
        bridge.end()
