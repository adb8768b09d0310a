package org.wavemarch.internal.sound2d;

import java.util.ArrayList;
import java.util.List;
import org.wavemarch.internal.assembly.Columns.Term;
import org.wavemarch.internal.assembly.Trace;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.RowBlock;
import org.wavemarch.internal.march.SideRows;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Wave;

/** One incident wave, or its reflection in the ground. It has rings of its own, so that it may come from afar. */
final class Incident {
    /** The first of its drives' columns as they are, for the field, and how many they are. */
    final int firstSignal;

    final int signals;

    private final Walls walls;
    private final boolean plane;
    private final Vec3 origin;
    private final Vec3 direction;
    private final String name;
    private final Rings rings;

    /** The same columns, delayed until the wave nearly reaches the curve. */
    private final int firstDelayed;

    private Incident(Walls walls, Wave wave, int copy) {
        this.walls = walls;
        plane = wave instanceof Wave.Plane;
        Vec3 place = wave instanceof Wave.Plane flat ? flat.through() : ((Wave.Point) wave).at();
        name = "The source " + (plane ? "through " : "at ") + place.inPlane();
        origin = Walls.inCopy(copy, walls.scaled(place));
        direction = wave instanceof Wave.Plane flat ? Walls.inCopy(copy, flat.direction()) : origin;
        rings = rings(List.of(walls.panels[0]), walls.sealed ? 3 : 2);
        signals = wave.signal().size();
        firstSignal = walls.data.columns();
        for (Drive drive : wave.signal()) {
            walls.data.addSignal(drive, 0, 0);
        }
        firstDelayed = walls.data.columns();
        for (Drive drive : wave.signal()) {
            walls.data.addSignal(drive, walls.sealed ? -1 : 0, rings.delay);
        }
    }

    /** All of a scene's, whose signals become columns. */
    static List<Incident> of(Walls walls) {
        List<Incident> all = new ArrayList<>();
        for (Wave wave : walls.scene.waves()) {
            for (int copy = 0; copy < walls.panels.length && !wave.signal().isEmpty(); copy++) {
                all.add(new Incident(walls, wave, copy));
            }
        }
        return all;
    }

    /** The rings that carry it to some panels or points. */
    Rings rings(List<Panel> targets, int families) {
        double nearest = Double.POSITIVE_INFINITY;
        double furthest = 0;
        for (Panel target : targets) {
            double start = target.point(0).minus(origin).dot(direction);
            double end = target.point(1).minus(origin).dot(direction);
            nearest = Math.min(nearest, plane ? Math.min(start, end) : target.distance(origin));
            furthest = Math.max(furthest, plane ? Math.max(start, end) : target.furthest(origin));
        }
        return new Rings(walls.scene.scheme(), plane, Math.max(0, nearest), furthest, families, name);
    }

    private void integrate(Moments moments, Panel test) {
        if (plane) {
            moments.integratePlane(test, origin, direction);
        } else {
            moments.integrate(test, Panel.at(origin));
        }
    }

    /** A line source is 2 K0, and the rings' kernel K0 / (2 pi). */
    private double strength() {
        return plane ? 1 : 4 * Math.PI;
    }

    /** Its part of the equations. */
    SideRows inEquations(Equations equations, Layout march) {
        Layout layout = rings.layout(march.unknowns(), signals, march.stages());
        Equations.Pairing pairing = (moments, panel, copy, source) -> {
            integrate(moments, panel);
            return (test, row) -> {
                for (int column = 0; column < signals; column++) {
                    Term term = walls.sealed ? new Term(column, 0, -strength()) : new Term(column, -strength(), 0);
                    Equations.addSingleLayer(moments, test, term, row);
                }
            };
        };
        List<RowBlock> blocks = new ArrayList<>();
        for (int from = 0; from < march.unknowns(); from += RowBlock.ROWS) {
            int to = Math.min(march.unknowns(), from + RowBlock.ROWS);
            blocks.add(Row.pack(layout, from, equations.rows(rings, layout, from, to, 1, 1, pairing)));
        }
        return new SideRows(march, firstDelayed, layout, rings.weights(), Balance.impose(walls, rings, layout, blocks));
    }

    /** Adds its value at a point to a row in which its columns start at the one given. */
    void addField(Moments moments, Panel point, int firstColumn, Row row) {
        integrate(moments, point);
        Equations.Test test = new Equations.Test(Walls.NONE, Moments.CONSTANT, Trace.VALUE);
        for (int signal = 0; signal < signals; signal++) {
            Equations.addSingleLayer(moments, test, new Term(firstColumn + signal, strength(), 0), row);
        }
    }
}
