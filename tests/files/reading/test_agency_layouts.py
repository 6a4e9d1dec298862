"""Made-up numbers in the layouts that agencies publish."""

import pytest

from sir_desktop.files.readers import Question

DAY, NEXT = "2021-03-01", "2021-03-02"


def test_italian_provinces_without_the_unassigned_cases(load, values):
    text = """\
data,stato,codice_regione,denominazione_regione,codice_provincia,denominazione_provincia,sigla_provincia,lat,long,totale_casi,note
2021-03-01T17:00:00,ITA,13,Abruzzo,066,L'Aquila,AQ,42.35,13.39,120,
2021-03-01T17:00:00,ITA,15,Campania,063,Napoli,NA,40.83,14.25,900,
2021-03-01T17:00:00,ITA,15,Campania,983,In fase di definizione/aggiornamento,,,,7,
"""
    assert values(text) == {(DAY, "066"): 120, (DAY, "063"): 900}
    assert load(text).table.regions.names == ("L'Aquila", "Napoli")


def test_american_counties_of_one_name_are_told_apart_by_their_state(values):
    text = """\
date,county,state,fips,cases,deaths
2021-03-01,Washington,Alabama,01129,10,1
2021-03-01,Washington,Oregon,41067,20,2
2021-03-01,New York City,New York,,700,3
2021-03-01,Unknown,Oregon,,5,0
"""
    assert values(text) == {
        (DAY, "Washington, Alabama"): 10,
        (DAY, "Washington, Oregon"): 20,
        (DAY, "New York City, New York"): 700,
    }
    assert values(text, "deaths", region_columns=("state",))[DAY, "Oregon"] == 2


def test_british_authorities_newest_first_by_key_or_by_name(values):
    text = """\
areaCode,areaName,areaType,date,newCasesBySpecimenDate
E06000010,"Kingston upon Hull, City of",ltla,2021-03-02,31
E06000010,"Kingston upon Hull, City of",ltla,2021-03-01,44
W06000015,Cardiff,ltla,2021-03-02,9
"""
    assert values(text) == {(NEXT, "E06000010"): 31, (DAY, "E06000010"): 44, (NEXT, "W06000015"): 9}
    assert values(text, region_columns=("areaName",))[NEXT, "Cardiff"] == 9


@pytest.mark.parametrize(("coded_zero", "expected"), [(31, 31), (2, 32)])
def test_age_0_is_everyone_in_france_but_infants_elsewhere(values, coded_zero, expected):
    text = f"dep;jour;P;T;cl_age90\n2A;{DAY};10;90;09\n2A;{DAY};20;80;19\n2A;{DAY};{coded_zero};99;0\n"
    assert values(text, value_column="P") == {(DAY, "2A"): expected}


def test_overlapping_age_groups_are_not_added_up(load):
    with pytest.raises(Question, match="several values of column “age”"):
        load(f"date,area,age,cases\n{DAY},Hull,00_04,1\n{DAY},Hull,05_59,8\n{DAY},Hull,00_59,9\n")


def test_a_blank_province_is_the_whole_country_only_if_it_is_the_sum(values):
    text = f"date,country,province,cases\n{DAY},X,,{{}}\n{DAY},X,North,10\n{DAY},X,South,20\n"
    assert values(text.format(30), region_columns=("country",)) == {(DAY, "X"): 30}
    assert values(text.format(500), region_columns=("country",)) == {(DAY, "X"): 530}


def test_dutch_towns_in_parts_and_cases_of_no_known_town(load, values):
    text = """\
Date_of_report;Date_of_publication;Municipality_code;Municipality_name;Province;Security_region_code;Total_reported;Deceased
2021-03-04 10:00:00;2021-03-01;GM0363;Amsterdam;Noord-Holland;VR13;200;1
2021-03-04 10:00:00;2021-03-01;GM0363;Amsterdam;Noord-Holland;VR11;3;0
2021-03-04 10:00:00;2021-03-01;GM0392;Haarlem;Noord-Holland;VR12;40;0
2021-03-04 10:00:00;2021-03-01;GM0394;Hoorn;Noord-Holland;VR12;8;0
2021-03-04 10:00:00;2021-03-01;;;Noord-Holland;VR13;6;0
2021-03-04 10:00:00;2021-03-02;GM0392;Haarlem;Noord-Holland;VR12;45;0
"""
    assert values(text, value_column="Total_reported") == {
        (DAY, "GM0363"): 203,
        (DAY, "GM0392"): 40,
        (DAY, "GM0394"): 8,
        (NEXT, "GM0392"): 45,
    }
    assert "names no region: 6." in load(text, value_column="Total_reported").notes[0]


def test_swiss_weeks_without_the_two_national_totals(load, values):
    cantons = dict(zip(["AG", "BE", "BL", "GE", "GR", "LU", "TI", "ZH"], range(100, 900, 100), strict=True))
    text = "geoRegion,datum,entries,sumTotal,datum_unit\n" + "".join(
        f"{region},{week},{cases},{cases * 9},isoweek\n"
        for region, cases in {"CH": 3600, "CHFL": 3611, **cantons, "FL": 11}.items()
        for week in (202053, 202101)
    )
    with pytest.raises(Question, match="Several columns hold numbers"):
        load(text)
    assert load(text, value_column="entries").labels == (*cantons, "FL")
    assert values(text, value_column="entries")["2021-01-03", "BE"] == 200


def test_european_weeks_with_an_indicator_and_a_repeated_population(load, values):
    text = """\
country,country_code,population,indicator,weekly_count,year_week,rate_14_day
Austria,AUT,8900000,cases,150,2020-53,3.5
Austria,AUT,8900000,cases,170,2021-01,3.6
Austria,AUT,8900000,deaths,2,2020-53,0.1
EU/EEA (total),,450000000,cases,9000,2020-53,4.5
"""
    with pytest.raises(Question, match="several values of column “indicator”"):
        load(text, value_column="weekly_count")
    assert values(text, value_column="weekly_count", where=(("indicator", "cases"),)) == {
        ("2021-01-03", "Austria"): 150,
        ("2021-01-10", "Austria"): 170,
    }
    assert values(text, "population") == {"Austria": 8_900_000}


def test_countries_without_the_world(values):
    text = f"""\
iso_code,continent,location,date,total_cases,new_cases,tests_units
NAM,Africa,Namibia,{DAY},400.0,12.0,tests performed
OWID_WRL,,World,{DAY},9000.0,300.0,
DEU,Europe,Germany,{DAY},800.0,,
"""
    assert values(text, value_column="new_cases", region_columns=("location",)) == {(DAY, "Namibia"): 12}


def test_swedish_year_and_week_in_two_columns(values):
    text = "år,veckonummer,Region,Antal_fall_vecka\n2020,53,Skåne,70\n2021,1,Skåne,60\n"
    assert values(text) == {("2021-01-03", "Skåne"): 70, ("2021-01-10", "Skåne"): 60}


def test_belgian_age_groups_add_up_and_undated_cases_are_left_out(values):
    text = f"""\
DATE,PROVINCE,AGEGROUP,CASES
{DAY},Namur,0-9,2
{DAY},Namur,10-19,5
{NEXT},Namur,0-9,1
NA,Namur,0-9,3
"""
    assert values(text) == {(DAY, "Namur"): 7, (NEXT, "Namur"): 1}


def test_american_commuting_with_keys_in_two_parts(load, values):
    text = """\
Table 1. Commuting flows
Residence,,,,Place of Work,,,,Commuting Flow,
State FIPS Code,County FIPS Code,State Name,County Name,State FIPS Code,County FIPS Code,State Name,County Name,Workers in Commuting Flow,Margin of Error
01,001,Alabama,Lee County,001,001,Alabama,Lee County,"8,828",752
01,001,Alabama,Lee County,013,001,Georgia,Lee County,7,10
01,003,Alabama,Clay County,001,001,Alabama,Lee County,30,10
01,003,Alabama,Clay County,,,Canada,,5,10
13,001,Georgia,Lee County,001,003,Alabama,Clay County,9,3
"""  # noqa: E501
    assert values(text, "mobility") == {
        ("01001", "01001"): 8828,
        ("01001", "13001"): 7,
        ("01003", "01001"): 30,
        ("13001", "01003"): 9,
    }
    assert load(text, "mobility").table.regions.names[0] == "Lee County, Alabama"


def test_british_census_flows(values):
    text = """\
Area of residence,Area of workplace,All categories: Method of travel to work,Work mainly at or from home,Train
E02000001,E02000014,20,0,12
E02000014,E02000001,35,0,30
"""
    assert values(text, "mobility") == {("E02000001", "E02000014"): 20, ("E02000014", "E02000001"): 35}
    text = """\
Authority code,Authority label,Workplace code,Workplace label,Place of work indicator code,Count
E06000001,Hartlepool,-8,Does not apply,-8,55000
E06000001,Hartlepool,E06000001,Hartlepool,1,11000
E06000001,Hartlepool,E06000001,Hartlepool,3,15000
E06000001,Hartlepool,E06000002,Middlesbrough,3,1200
"""
    assert values(text, "mobility") == {("E06000001", "E06000001"): 26000, ("E06000001", "E06000002"): 1200}


def test_french_flows_with_untitled_ends(load):
    text = "CODGEO;LIBGEO;DCLT;L_DCLT;NBFLUX\n01001;Ars;01004;Bey;65.12\n01004;Bey;01001;Ars;4.9\n"
    assert load(text, "mobility").summary[0] == "65 people live in Ars and travel to Bey."


def test_eurostat_with_packed_labels_flags_and_an_unknown_week(values):
    years = "unit,sex,geo\\TIME_PERIOD\t2020 \t2021 \nNR,T,AT11\t: \t2960 ep\nNR,F,AT11\t1400 \t1500 \n"
    assert values(years, "population", value_column="2021") == {"AT11": 2960}
    weeks = "sex,geo\\time\t2021W99\t2021W02\t2021W01\nT,AT11\t1 \t65 p\t70 \nT,AT12\t: \t: \t400 \n"
    assert values(weeks, "deaths") == {
        ("2021-01-10", "AT11"): 70,
        ("2021-01-17", "AT11"): 65,
        ("2021-01-10", "AT12"): 400,
    }


def test_keys_of_wider_areas_are_left_out_if_they_are_the_sums(load):
    text = "geo,population\nAT,{}\nAT1,{}\nAT11,296\nAT12,1690\nAT2,562\nAT21,562\n"
    assert load(text.format(2548, 1986), "population").labels == ("AT11", "AT12", "AT21")
    assert len(load(text.format(40, 70), "population").labels) == 6


def test_mobility_reports_offer_names_beside_their_keys(load):
    text = f"place_id,sub_region_1,date,workplaces_percent_change\nx7a,,{DAY},-20\nx9b,Bavaria,{DAY},-25\n"
    with pytest.raises(Question) as asked:
        load(text, "mobility-change")
    assert "Bavaria" in asked.value.answers[1].label
    assert load(text, "mobility-change", **asked.value.answers[1].choice).table.percent.tolist() == [-25]
