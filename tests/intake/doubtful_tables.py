"""Tables that each leave one question open."""

from tests.intake.support import BY_PRODUCT, HEADER, TWO_YEARS

# Each table, the finding that it raises, and the answer that is true of it.
DOUBTFUL = {
    "two columns of claims": (
        f"{HEADER},Net Claims\n2024,4000100,3300000,1100,3200200\n2025,5000300,4300000,1250,4100400\n",
        "data.column",
        "net_claims",
    ),
    "an unknown title": (TWO_YEARS.replace("Subscribers", "Heads"), "data.column", "in_force"),
    "paid claims alone": (TWO_YEARS.replace("Incurred", "Paid"), "data.column", "paid_claims"),
    "a fiscal year": (TWO_YEARS.replace("\n20", "\nFY 20"), "data.period", "december"),
    "a year that has not ended": (f"{TWO_YEARS}2026,5500000,4400000,1300\n", "data.later_rows", "leave_out"),
    "a row twice": (f"{TWO_YEARS}2025,5000300,4100400,1250\n", "data.copies", "once"),
    "a year restated": (
        f"{HEADER}\n2024,4000100,3200200,1100\n2025,4900000,3900000,1240\n2025,5000300,4100400,1250\n",
        "data.versions",
        "last",
    ),
    "a year and one of its quarters": (f"{TWO_YEARS}2025 Q4,1300000,1000000,1250\n", "data.overlap", "earliest"),
    "a total that is off": (f"{TWO_YEARS}Total,9900400,7300600,\n", "data.total", "leave_out"),
    "an office with a state's name": (
        "Year,Office,Premium,Losses,Subscribers\n2024,Dade,4000100,3200200,1100\n"
        "2025,Dade,3000000,3000000,900\n2025,Washington,2000300,1100400,350\n",
        "data.state",
        "state",
    ),
    "rebates beside the parts of claims": (
        "Year,Premium,Medical Claims,Rx Claims,Rx Rebates,Subscribers\n"
        "2024,4000100,2500000,800200,100000,1100\n2025,5000300,3300000,950400,150000,1250\n",
        "data.column",
        "add_columns_c_d_less_e",
    ),
    "a title that names one of the plans": (
        f"Rates are requested for the HMO only,,,,\n{BY_PRODUCT}",
        "data.versions",
        "only_hmo",
    ),
    "two columns of years": (
        "Aa,Bb,Premium,Losses,Subscribers\n2023,2024,4000100,3200200,1100\n2024,2025,5000300,4100400,1250\n",
        "data.column",
        "bb",
    ),
    "claims with a ledger's sign": (TWO_YEARS.replace(",32", ",-32").replace(",41", ",-41"), "data.meaning", "reverse"),
}
