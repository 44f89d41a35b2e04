import pytest

from checking import Refused, check, table_at, written


def read(tmp_path, table):
    return check(written(tmp_path, {"kind": "portfolio", "table": table_at(tmp_path, table)}))


@pytest.mark.parametrize(
    ("table", "first", "warning"),
    [
        ("portfolio/id_and_name.csv", ("1", 22, None, 0.5), ""),
        ("portfolio/r2d_number_of_stories.csv", ("1", 22, None, 0.5), ""),
        ("portfolio/r2d_height_in_feet.csv", ("1", 11.887, None, 0.5), "building 2: not assessed"),
        ("portfolio/sa_percent_g.csv", ("A", 29, None, 0.125), ""),
        (["Name,Height (ft),T1 [sec],Sa(T1) (m/s²)", "A,100,2.5,4.903325"], ("A", 30.48, 2.5, 0.5), ""),
        (["id,height,sa", ",ft,%g", "A,100,50"], ("A", 30.48, None, 0.5), ""),
        (["id,NumberOfStories,Height,sa_g", "A,6,21,0.5"], ("A", 21, None, 0.5), ""),
        (["id,stories,Tfund,sa_g", "A,6,2.5,0.5"], ("A", 22, None, 0.5), "columns are not used: Tfund"),
        (["id,stories,sa", "A,6,12.5"], ("A", 22, None, 12.5), "may be in %g"),
    ],
)
def test_a_table_is_read_in_the_units_that_it_states(tmp_path, table, first, warning):
    found = read(tmp_path, table)
    name, *numbers = found["portfolio"][0].values()
    assert (name, *(number and round(number, 3) for number in numbers)) == first
    assert warning in " ".join(found["warnings"]) if warning else not found["warnings"]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (
            ["id,stories,height,sa_g", "A,3,39,0.5"],
            "line 1: its stories would be 13 m high; if they are in feet",
        ),
        (["id,stories,SA(0.3)", "A,3,0.5"], "line 1: '0.3' is not a unit"),
        (["id,stories,StructureType,sa_g", "A,2,W1,0.5"], "holds no steel moment frame"),
    ],
)
def test_a_slip_is_named(tmp_path, table, message):
    with pytest.raises(Refused, match=message):
        read(tmp_path, table)
