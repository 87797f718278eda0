// The formulas of dincer, durgun-simple and grubisic, and their median, as one DuckDB query.
import { DuckDBInstance } from "@duckdb/node-api";

const [table, output] = process.argv.slice(2).map((path) => `'${path.replaceAll("'", "''")}'`);
const connection = await (await DuckDBInstance.create()).connect();

// The median of three is written out, which is quicker than DuckDB's median of a list.
await connection.run(`
  COPY (
    SELECT name, round(a, 3) AS dincer, round(b, 3) AS "durgun-simple", round(c, 3) AS grubisic,
      round(greatest(least(a, b), least(greatest(a, b), c)), 3) AS median
    FROM (
      SELECT name, length_overall * breadth * depth AS cubic,
        0.0367 * pow(length_overall, 2.289) AS a,
        0.24 / pow(1.3, log10(cubic)) * cubic AS b,
        0.0024 * (19.5 - block_coefficient) * sqrt(length_waterline / depth) * cubic AS c
      FROM read_csv(${table})
    )
  ) TO ${output} (HEADER)`);
