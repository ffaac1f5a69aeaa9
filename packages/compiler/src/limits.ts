/** Bounds on what a project may ask of the compiler. Past one, the answer is a located error. */
export const LIMITS = {
  /** Bytes in one XML file. */
  xmlBytes: 16 * 2 ** 20,
  /** Bytes in one data file. */
  dataBytes: 64 * 2 ** 20,
  /** Levels of elements, as written and after expansion. JavaScript parsers recurse on what we emit for them. */
  nesting: 500,
  /** Characters that the entities of one file expand to. */
  entityText: 4 * 2 ** 20,
  templateDepth: 10_000,
  /** Template applications in one package. */
  applications: 2_000_000,
  /** Elements that templates make or copy in one package. Each can take over 600 bytes while it waits. */
  expandedElements: 1_000_000,
  /** Characters that templates join into attribute values in one package. */
  expandedText: 64 * 2 ** 20,
  /** Rows of one table, after `.csvm` ranges and `.csvi` gaps are filled in. */
  tableRows: 2_000_000,
  /** Cells of one table. */
  tableCells: 16_000_000,
  /** Bytes that the parts of a workbook unpack to. */
  workbookBytes: 128 * 2 ** 20,
} as const;
