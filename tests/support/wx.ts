/** A climate as NEAT lays out a weather file. */
export function wxText({ name, latitudeDeg, altitudeFt, design, months }) {
  const site = [
    latitudeDeg,
    design.heatingF,
    design.coolingF,
    design.coolingWetBulbF,
    altitudeFt,
    design.ratingWinterF,
    design.ratingSummerF
  ];
  const blocks = months.flatMap(
    ({ solarBtuPerFt2Day, dryBulbF, wetBulbF, windMph, timeOfDay, degreeHours }, month) => [
      [`HEATING AND COOLING DEGREE HOURS FOR MONTH ${month + 1}`],
      [solarBtuPerFt2Day, dryBulbF, wetBulbF, windMph, ...(month === 0 ? site : [])],
      timeOfDay.dryBulbF,
      timeOfDay.wetBulbF,
      timeOfDay.windMph,
      ...[40, 45, 50, 55, 57, 60, 65, 70, 75]
        .map((base, row) => [base, ...Object.values(degreeHours).map((column) => column[row])])
        .reverse()
    ]
  );
  return `${[name, ...blocks.map((line) => ` ${line.join('  ')}`)].join('\n')}\n`;
}
