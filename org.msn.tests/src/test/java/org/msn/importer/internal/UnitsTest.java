package org.msn.importer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msn.testing.Close;

/** A unit counts, wherever a file puts it. What is plain is converted, and the rest is asked about. */
class UnitsTest {
    @TempDir
    Path folder;

    private Import link(String titles, String values, String options) throws IOException {
        return Import.ofRow(folder, "from,to,cap," + titles + " / a,b,1," + values, "--from a --to b " + options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Unavailability (h/yr) | 0.8 | 0.8 | 8760
        unavailability_min_per_year | 30 | 30 | 525600
        Unavailability h/a | 3 | 3 | 8760
        Unavailability [ppm] | 0.5 | 0.5 | 1e6
        Unavailability (x10^-5) | 2 | 2 | 1e5
        Unavailability (×10⁻⁶) | 2 | 2 | 1e6
        Unavailability (‰) | 0.2 | 0.2 | 1000
        Annual downtime (h) | 12 | 12 | 8760
        Downtime (min/month) | 43.8 | 1 | 1000
        U (hr/yr) | 2 | 2 | 8760
        Uptime (days/year) | 364 | 1 | 365
        Forced outage rate (%) | 2 | 2 | 100
        Failure rate,Repair time | 0.5,10 | 10 | 17530
        failures_per_year,mttr_days | 2,0.5 | 12 | 4392
        Failure rate (1/h),MTTR (min) | 0.001,30 | 0.5 | 1000.5
        λ (f/yr),r (h),U (h/yr) | 0.5,10,5 | 10 | 17530
        Outage rate (yr⁻¹),Repair time (h) | 0.5,10 | 10 | 17530
        FIT,MTTR | 2000,4 | 4 | 500004
        Failure rate (FIT),MTTR (h) | 2000,4 | 4 | 500004
        Failure rate (per 10^6 h),MTTR | 2,4 | 4 | 500004
        AFR (%),MTTR | 2,24 | 24 | 438024
        Monthly failure rate,MTTR | 1,10 | 10 | 740
        Failure rate (1/yr),Repair rate (1/yr) | 1,99 | 1 | 100
        Failure rate (1/km/yr),Length (m),MTTR | 0.1,5000,10 | 10 | 17530
        Failures/100km-yr,length_km,MTTR | 2,25,10 | 10 | 17530
        MTBF,MTTR | 2 years,90 min | 1.5 | 17521.5
        MTBF,MTBF unit,MTTR,MTTR unit | 2,years,1,days | 24 | 17544
        MTBF (h),MTTR | 990,10 | 1 | 100
        MTBF (cycles),MTTR (cycles) | 990,10 | 1 | 100
        Failure rate,MTTR | 0, | 0 | 1
        """)
    void whatIsPlainIsConverted(String titles, String values, double down, double of) throws IOException {
        Close.assertClose(down / of, link(titles, values, "").silently().unreliability(), titles);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Failure rate (1/yr) | 0.5 | | needs a time to repair
        Failure rate (%),MTTR | 2,4 | | '%' is no unit of a rate
        Failure rate (per demand),MTTR | 2,4 | | 'per demand' is no unit of a rate
        Failure rate (1/km/yr),MTTR | 2,4 | | --length-column
        Failure rate (1/km/yr),Length,MTTR | 2,3,4 | | 'Length (km)'
        Failure rate,Repair rate | 1,99 | | it has no unit
        Failure rate,MTTR (shifts) | 1,2 | | 'shifts' is no unit of time
        Failure rate,MTTR,Availability | 1,10,0.9900 | | does not agree
        Unavailability (h) | 0.8 | | 'h' is no unit of the probability
        Unavailability (SAIDI) | 0.8 | | 'SAIDI' is no unit
        Failure rate,MTTR | 0.5,10 | --mtbf-column failurerate | --failure-rate-column
        Faults (1/yr),MTTR | 0.5,10 | --mtbf-column faults | --failure-rate-column
        Faults (1/yr) | 0.5 | --unavailability-column faults | a rate, not a probability
        Loss (MW) | 0.5 | --loses-column loss | 'MW' is no unit
        lanes | 3 | | could be per lane
        Unit,MTBF,MTTR | days,9,1 | | 'days' is no unit of 'cap'
        """)
    void whatIsNotPlainIsAskedAbout(String titles, String values, String options, String message) throws IOException {
        link(titles, values, Objects.toString(options, "")).fails(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        cap,Loss (dB) / a,b,9,0.7 | | fixed(9) | no share of the goods
        cap,losses_mw / a,b,9,0.7 | | fixed(9) | no share of the goods
        cap,loss / a,b,9,0.1 | | fixed(9) deterioration loses 0.1 | 'loss' is taken to be
        level / a,b,110 | | fixed(110) | 'level' is taken to be
        cap,Perm OutRate,Duration / a,b,9,0.5,10 | | repairable(1, 8760 / 0.5, 10) * 9 | 'Duration' is taken
        cap,failure rate / a,b,1,0.1 | --unavailability-column 4 | binary(1, 1 - 0.1) | the failure rate
        cap,Availability (2024) / a,b,1,0.9 | | binary(1, 0.9) | '2024' is no unit
        cap,Unit / a,b,1,Gbps / a,b,20,Mbps | | fixed(1000); a -> b fixed(20) | are in 'Mbps'
        cap,measure / a,b,1,Gbps / a,b,20,Mbps | | fixed(1000); a -> b fixed(20) | hold the units of 'cap'
        cap,λ,in,mttr / a,b,1,5,FIT,2 | | repairable(1, 1000000000 / 5, 2) | hold the units of 'λ'
        cap,Downtime / a,b,1,3 | --availability 0.9 | binary(1, availability) | 'Downtime' is not imported
        cap / a,b,1 MW / a,b,20kW | | fixed(1000); a -> b fixed(20) | are in 'kW'
        cap / a,b,2 MB/s / a,b,1 Mbit/s | | fixed(16); a -> b fixed(1) | are in 'Mbit/s'
        Capacity (Gbps) / a,b,2.5 | --capacity-unit Mbps | fixed(2500) | never
        cap / ,,[m³/h] / a,b,36 | --capacity-unit l/s | fixed(10) | never
        Capacity (veh/h/lane),lanes / a,b,900,3 | | fixed(2700) | never
        capacity_per_lane,num_lanes / a,b,900,3 | | fixed(2700) | never
        cap,lanes / a,b,900,3 | --lanes-column lanes | fixed(2700) | never
        cap,lanes / a,b,900,3 | --lanes-column none | fixed(900) | never
        cap,circuits / a,b,900,2 | | fixed(900) | each row is one arc
        """)
    void aGuessOrAChangeIsSaidAloud(String table, String options, String arcs, String warning) throws IOException {
        assertEquals(
                "a -> b " + arcs,
                Import.ofRow(folder, "from,to," + table, options).warns(warning).shape());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        λ,Days | 2,3 | --mttr-column 5 | repairable(1, 8760 / 2, 72)
        λ,Days to repair | 2,3 | --mttr-column 5 | repairable(1, 8760 / 2, 72)
        ppm | 0.5 | --unavailability-column 4 | binary(1, 1 - 0.0000005)
        h/yr | 0.8 | --unavailability-column 4 | binary(1, 1 - 0.8 / 8760)
        Hours down per year | 0.8 | --unavailability-column 4 | binary(1, 1 - 0.8 / 8760)
        Share | 90 | --availability-column 4 --percent | binary(1, 0.9)
        """)
    void aColumnThatIsNamedKeepsTheUnitOfItsTitle(String titles, String values, String options, String capacity)
            throws IOException {
        assertEquals(
                "a -> b " + capacity, link(titles, values, options).silently().shape());
    }

    @Test
    void unitsThatDoNotConvertAreRefused() throws IOException {
        Import.ofRow(folder, "from,to,cap,unit / a,b,1,Gbps / b,c,1,STM-4", null)
                .fails("'STM-4'", "'Gbps'");
        Import.ofRow(folder, "from,to,cap / a,b,1 Gbps / b,c,100", null).fails("Row 3", "no unit");
        Import.ofRow(folder, "from,to,cap,lead / a,b,1,5 ms / b,c,1,1 s", null).fails("Row 3", "its unit");
        Import.ofRow(folder, "from,to,capacity per lane / a,b,900", null).fails("--lanes-column");
    }

    @Test
    void aLossInDecibelsCountsOnlyWhereItIsNamed() throws IOException {
        String table = "from,to,cap,avail,Loss (dB) / a,b,100,0.5,10";
        assertEquals(
                0.5, Import.ofRow(folder, table, "--from a --to b --demand 90").reliability());
        assertEquals(
                0.5,
                Import.ofRow(folder, table, "--from a --to b --demand 10 --loses-column loss")
                        .reliability());
        assertEquals(
                0,
                Import.ofRow(folder, table, "--from a --to b --demand 11 --loses-column loss")
                        .reliability());
    }

    @Test
    void gmnsHasItsCapacitiesPerLane() throws IOException {
        assertEquals(
                "1 -> 2 fixed(5400)",
                Import.ofRow(folder, "link_id,from_node_id,to_node_id,capacity,lanes / 7,1,2,1800,3", null)
                        .warns("per lane")
                        .shape());
    }

    @Test
    void noHintLeadsToAWrongModel() throws IOException {
        assertFalse(Import.ofRow(folder, "from,to,lanes / a,b,2", "--capacity fixed(1)")
                .run()
                .err()
                .contains("loses"));
        Import withRates = Import.ofRow(folder, "from,to,failure rate,mttr / a,b,1,2", null);
        withRates.fails("--missing-capacity 1");
        assertFalse(withRates.run().err().contains("--capacity "));
        Import.ofRow(folder, "from,to,failure rate,mttr / a,b,1,2", "--capacity fixed(1)")
                .warns("'failure rate' is not used");
    }

    @Test
    void aRowOfUnitsAndRatesByLengthGiveRepairableLines() {
        assertEquals(
                "s -- Zürich repairable(1, 8760 / (0.02 * 25), 10) * 30; Zürich -- t repairable(1, 8760 / (0.05 "
                        + "* 4), 8) * 40",
                Import.of(Import.sample("rates.txt"), "--undirected").shape());
    }
}
