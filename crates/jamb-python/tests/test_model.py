import multiprocessing
import pickle
import signal
import sys
import threading

import numpy as np
import pytest

import jamb_ifc


def volume_of(element):
    vertices, triangles = element.mesh()
    return np.linalg.det((vertices - vertices[:1])[triangles]).sum() / 6


def named(elements, name):
    return next(element for element in elements if element.name == name)


def fit_of(check, name):
    return next(fit for fit in check.fillings if fit.filling.name == name)


def test_every_host_is_closed_and_its_arrays_enclose_its_net_volume(sample):
    model = jamb_ifc.open(sample)
    cut = model.cut()
    assert (model.schema, model.diagnostics, cut.failures) == ("IFC4", (), ())
    assert len(cut.elements) > 10
    for element in cut.elements:
        assert (element.role, element.status) == ("host", "closed")
        assert volume_of(element) == pytest.approx(element.net_volume or 0, abs=1e-8)
    item = cut.elements[0].items[0]
    assert (item.vertices.dtype, item.triangles.dtype) == (np.float64, np.uint32)
    assert item.vertices.flags.writeable and item.vertices.flags.aligned


def test_the_selection_adds_roles(sample):
    model = jamb_ifc.open(sample)
    for flag, role in [("fillings", "filling"), ("openings", "opening"), ("all", "other")]:
        assert role in {element.role for element in model.cut(**{flag: True}).elements}
    window = named(model.cut(fillings=True).elements, "Kitchen window")
    assert len(window.items) > 1
    assert volume_of(window) == pytest.approx(window.net_volume)


def test_path_content_and_thread_count_give_the_same(sample):
    expected = jamb_ifc.open(sample).cut(all=True)
    for source in (str(sample), sample.read_bytes(), memoryview(sample.read_bytes())):
        assert jamb_ifc.open(source, threads=1).cut(all=True) == expected
    assert jamb_ifc.open(sample, circle_segments=200).cut(all=True) != expected


def test_one_element_gross_or_net(sample):
    model = jamb_ifc.open(sample)
    wall = named(model.cut().elements, "East wall")
    assert (model.find(wall.global_id), model.find("no such element")) == (wall.id, None)
    assert model.element(np.int64(wall.id)) == (wall,)
    assert volume_of(model.element(wall.id, gross=True)[0]) == pytest.approx(wall.gross_volume)
    roles = [element.role for element in model.element(wall.id, openings=True, fillings=True)]
    assert roles == ["host", "opening", "opening", "filling", "filling"]


def test_the_check_finds_the_samples_faults_and_follows_its_options(sample):
    model = jamb_ifc.open(sample)
    check = model.check()
    window = fit_of(check, "Kitchen window")
    assert not check.passed and window in check.failures
    assert (window.verdict, window.depth) == ("clash", pytest.approx(0.03, abs=1e-4))
    assert min(window.gaps.left, window.gaps.right) == pytest.approx(-0.03, abs=1e-4)
    assert fit_of(check, "Bathroom window, north").verdict == "outside"
    assert fit_of(model.check(tolerance=0.04), "Kitchen window").passes
    assert fit_of(check, "Kitchen door").passes and not fit_of(model.check(strict=True), "Kitchen door").passes
    assert {fit.host for fit in model.check(hosts=[window.host.id]).fillings} == {window.host}
    assert "opening-stops-short" in {finding.code for finding in check.findings}
    assert "opening-stops-short" not in {finding.code for finding in model.check(ignore="opening-stops-short").findings}


def test_results_and_exceptions_survive_pickling(sample):
    model = jamb_ifc.open(sample)
    for result in (model.cut(fillings=True), model.check()):
        assert pickle.loads(pickle.dumps(result)) == result
    with pytest.raises(jamb_ifc.InputError) as raised:
        jamb_ifc.open(b"")
    copy = pickle.loads(pickle.dumps(raised.value))
    assert (type(copy), str(copy)) == (jamb_ifc.InputError, str(raised.value))
    with pytest.raises(TypeError, match="path"):
        pickle.dumps(model)


@pytest.mark.parametrize("length", [0, 10, 5000, None])
def test_bad_input_names_the_file_and_leaves_the_module_usable(sample, tmp_path, length):
    path = tmp_path / "bad.ifc"
    if length is not None:
        path.write_bytes(sample.read_bytes()[:length])
    with pytest.raises(jamb_ifc.InputError, match=r"bad\.ifc"):
        jamb_ifc.open(path)
    assert jamb_ifc.open(sample).cut().elements


def test_bad_arguments_are_value_errors(sample):
    model = jamb_ifc.open(sample)
    calls = [
        lambda: model.element(999_999),
        lambda: model.element(-1),
        lambda: model.check(ignore=["no-such-code"]),
        lambda: model.check(tolerance=float("nan")),
        lambda: jamb_ifc.open(sample, chord_error=0),
        lambda: jamb_ifc.open(sample, threads=0),
    ]
    for call in calls:
        with pytest.raises(jamb_ifc.ArgumentError) as raised:
            call()
        assert isinstance(raised.value, ValueError)
    assert model.check().fillings


def test_a_model_outlives_its_file(sample, tmp_path):
    path = tmp_path / "model.ifc"
    path.write_bytes(sample.read_bytes())
    model = jamb_ifc.open(path)
    path.write_bytes(b"")
    assert model.cut() == jamb_ifc.open(sample).cut()


def during(work, action):
    """Runs `action` on another thread at the first moment that `work` gives up the GIL of its own accord."""
    gate = threading.Lock()
    gate.acquire()
    thread = threading.Thread(target=lambda: gate.acquire() and action())
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        thread.start()
        gate.release()
        return work()
    finally:
        sys.setswitchinterval(interval)
        thread.join()


def test_other_threads_run_during_the_work(large):
    model, events = jamb_ifc.open(large), []
    during(lambda: (model.check(), events.append("done")), lambda: events.append("other"))
    assert events == ["other", "done"]


def test_ctrl_c_ends_the_call_and_spares_the_model(large):
    model = jamb_ifc.open(large, threads=1)
    with pytest.raises(KeyboardInterrupt):
        during(model.check, lambda: signal.raise_signal(signal.SIGINT))
    assert model.cut().elements


def count_fillings(path):
    return len(jamb_ifc.open(path).check().fillings)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks by default")
def test_a_forked_child_can_work_after_its_parent_has(sample):
    expected = count_fillings(sample)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(count_fillings, (sample,)).get(timeout=120) == expected
