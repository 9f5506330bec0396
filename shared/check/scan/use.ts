/** A place where a file names something that has to exist. */
export interface Use {
  /** A `NameKind`, or the folder of a data file, such as `function` or `worldgen/biome`. */
  readonly kind: string
  /** As written. A tag starts with `#`. */
  readonly id: string
  /** Known for commands. In JSON it is looked up only for the uses that turn out to be faults. */
  readonly line?: number
  /** The game looks it up only when it gets there, so the file loads without it. */
  readonly late?: boolean
  /** Reached only if a condition holds, which may well be "that pack is installed". */
  readonly guarded?: boolean
}
