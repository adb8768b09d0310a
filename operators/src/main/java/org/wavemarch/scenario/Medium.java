package org.wavemarch.scenario;

import static org.wavemarch.internal.scene.Checks.brief;

import org.wavemarch.internal.scene.Checks;
import org.wavemarch.internal.scene.Fluid;
import org.wavemarch.internal.scene.Material;
import org.wavemarch.internal.scene.Solid;
import org.wavemarch.internal.scene.Solid.Relaxation;

/** What the waves travel in. */
public final class Medium {
    /** Air at room temperature: 343 m/s and 1.2 kg/m³. */
    public static final Medium AIR = acoustic(343, 1.2);

    private static final String RELAXATION = "medium.relaxation";

    final Material material;

    /** A conductor's, or else 0. No wave travels in one, and its material is never used. */
    final double conductivity;

    private Medium(Material material) {
        this(material, 0);
    }

    private Medium(Material material, double conductivity) {
        this.material = material;
        this.conductivity = conductivity;
    }

    /** A conductor of heat, in W/(m K), that fills a closed curve. Its temperature is stationary at each sample. */
    public static Medium conductor(double conductivity) {
        return new Medium(AIR.material, Checks.positive("medium.conductivity", conductivity, "W/(m K)"));
    }

    boolean isConductor() {
        return conductivity > 0;
    }

    /** A fluid at rest, with its speed of sound in m/s and its density in kg/m³. */
    public static Medium acoustic(double speed, double density) {
        return new Medium(new Fluid(Checks.positive("medium.speed", speed, "m/s"), density(density)));
    }

    /** An isotropic solid, with its density in kg/m³, Young's modulus in Pa, and a Poisson ratio between -1 and 0.5. */
    public static Medium elastic(double density, double young, double poisson) {
        Checks.positive("medium.young", young, "Pa");
        if (!(poisson > -1 && poisson < 0.5)) {
            throw Checks.fault(
                    "medium.poisson",
                    poisson + " is impossible. Give a ratio above -1 and below 0.5, such as 0.3 for steel.");
        }
        return solid(density(density), young / (3 * (1 - 2 * poisson)), young / (2 * (1 + poisson)));
    }

    /** An isotropic solid, with its density in kg/m³ and the speeds of its pressure and shear waves in m/s. */
    public static Medium elasticBySpeeds(double density, double pressureSpeed, double shearSpeed) {
        Checks.positive("medium.pressureSpeed", pressureSpeed, "m/s");
        Checks.positive("medium.shearSpeed", shearSpeed, "m/s");
        double shear = density(density) * shearSpeed * shearSpeed;
        double bulk = density * pressureSpeed * pressureSpeed - 4 * shear / 3;
        if (!(bulk > 0)) {
            throw Checks.fault(
                    "medium.pressureSpeed",
                    brief(pressureSpeed) + " m/s is impossible: it must be above "
                            + brief(shearSpeed * Math.sqrt(4.0 / 3))
                            + " m/s, which is 1.155 times shearSpeed. Are the two swapped?");
        }
        return solid(density, bulk, shear);
    }

    /**
     * This solid with losses: both moduli are multiplied by (1 + q s)/(1 + p s). The moduli and speeds that it was given
     * are then those for slow loads. The times are in seconds, with 0 &lt; p &lt;= q.
     */
    public Medium withRelaxation(double p, double q) {
        Relaxation both = relaxation(RELAXATION, p, q);
        return relaxed(both, both);
    }

    /** As {@link #withRelaxation}, for the bulk modulus alone. */
    public Medium withBulkRelaxation(double p, double q) {
        return relaxed(relaxation(RELAXATION + ".bulk", p, q), asSolid().shearRelaxation());
    }

    /** As {@link #withRelaxation}, for the shear modulus alone. */
    public Medium withShearRelaxation(double p, double q) {
        return relaxed(asSolid().bulkRelaxation(), relaxation(RELAXATION + ".shear", p, q));
    }

    private static double density(double density) {
        return Checks.positive("medium.density", density, "kg/m^3");
    }

    private static Medium solid(double density, double bulk, double shear) {
        return new Medium(new Solid(density, bulk, shear, Relaxation.NONE, Relaxation.NONE));
    }

    private Medium relaxed(Relaxation bulk, Relaxation shear) {
        Solid solid = asSolid();
        return new Medium(new Solid(solid.density(), solid.bulk(), solid.shear(), bulk, shear));
    }

    private Solid asSolid() {
        if (material instanceof Solid solid) {
            return solid;
        }
        throw Checks.fault(RELAXATION, "only an elastic medium has one. Leave it out.");
    }

    private static Relaxation relaxation(String place, double p, double q) {
        Checks.finite(place + ".p", p);
        Checks.finite(place + ".q", q);
        String range = "Give times in seconds with 0 < p <= q.";
        if (p < 0 || q < p) {
            throw Checks.fault(
                    place + (p < 0 ? ".p" : ".q"),
                    "with p = " + brief(p) + " and q = " + brief(q) + " the solid would create energy. " + range);
        }
        if (p == 0 && q > 0) {
            throw Checks.fault(place + ".p", "with p = 0 the fastest waves would have no finite speed. " + range);
        }
        return p == q ? Relaxation.NONE : new Relaxation(p, q);
    }
}
