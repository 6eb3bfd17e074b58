package org.vitriol.fit.regression;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vitriol.Database;
import org.vitriol.error.InvalidInputException;
import org.vitriol.error.VitriolException;
import org.vitriol.table.TableReader;

/**
 * The data of a fit.
 *
 * @param faults the rows that could not be read, each with its place and cause
 * @param doubts about columns that look like inputs but are none
 */
public record Measurements(List<Path> files, List<Measurement> points, List<String> faults, List<String> doubts) {
    static final int MAX_POINTS = 100_000;
    private static final String NO_HEADER = "no header was found: it needs the columns property, value and uncertainty";

    public static Measurements read(List<Path> files, Database database) {
        Measurements data = new Measurements(files, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Path file : files) {
            TableReader.read(file, "property"::equalsIgnoreCase, NO_HEADER, table -> data.read(table, file, database));
        }
        return data;
    }

    private void read(TableReader table, Path file, Database database) throws IOException {
        MeasurementColumns columns = new MeasurementColumns(table, database, String.valueOf(file.getFileName()));
        columns.doubts().forEach(doubt -> doubts.add(file + ": " + doubt));
        int before = points.size() + faults.size();
        for (TableReader.RawRow row = table.next(); row != null; row = table.next()) {
            if (points.size() + faults.size() == MAX_POINTS) {
                throw new InvalidInputException("there are more points than the limit of " + MAX_POINTS);
            }
            String place = file + ":" + row.line();
            try {
                points.add(columns.measurement(row.cells(), place));
            } catch (VitriolException e) {
                faults.add(place + ": " + e.getMessage());
            }
        }
        if (points.size() + faults.size() == before) {
            throw new InvalidInputException("there are no rows under the header");
        }
    }
}
