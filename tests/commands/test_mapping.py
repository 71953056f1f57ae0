import json


def flows(done):
    return [service["duty"]["flow_m3h"] for service in json.loads(done.stdout)["services"]]


def test_a_saved_mapping_reads_the_next_revision(command, write, tmp_path):
    first, second = write("a.csv", "No,Qx,Hx\nP-1,10,30\n"), write("b.csv", "Hx,No,Qx\n30,P-1,20\n")
    saved = tmp_path / "ours.yaml"
    command("select", first, "--column", "Qx=flow [L/s]", "--column", "Hx=head [m]", "--save-mapping", saved)
    assert flows(command("select", second, "--mapping", saved, "--json")) == [72]
    assert flows(command("select", second, "--mapping", saved, "--column", "Qx=flow [m3/h]", "--json")) == [20]


def test_a_file_that_is_no_mapping_is_neither_read_nor_replaced(command, write):
    service = write("service.yaml", "flow: 10 m3/h\nhead: 30 m\n")
    assert "--save-mapping" in command("select", service, "--mapping", service, status=2).stderr
    assert "is no mapping" in command("select", service, "--save-mapping", service, status=2).stderr
    assert service.read_text() == "flow: 10 m3/h\nhead: 30 m\n"
