/** `first` has to come earlier than `second`. */
export interface Constraint<Node> {
  readonly first: Node
  readonly second: Node
}

export interface Sorted<Node, Rule> {
  readonly order: Node[]
  /** Each starts with the constraint that was set aside, and goes on with those that lead back to its start. */
  readonly cycles: Rule[][]
}

/**
 * Sorts nodes so that the constraints hold, and otherwise keeps their order: a node that has to wait moves
 * to just after what it waits for. Constraints are taken as given, and one that would close a cycle is set aside.
 */
export function sortByConstraints<Node, Rule extends Constraint<Node>>(
  nodes: readonly Node[],
  constraints: readonly Rule[],
): Sorted<Node, Rule> {
  const outgoing = new Map<Node, Rule[]>(nodes.map((node) => [node, []]))
  const waitsFor = new Map<Node, Set<Node>>(nodes.map((node) => [node, new Set()]))
  const cycles: Rule[][] = []
  for (const constraint of constraints) {
    const { first, second } = constraint
    if (first === second || !outgoing.has(first) || !outgoing.has(second)) continue
    const wayBack = shortestWay(outgoing, second, first)
    if (wayBack) cycles.push([constraint, ...wayBack])
    else {
      outgoing.get(first)?.push(constraint)
      waitsFor.get(second)?.add(first)
    }
  }

  const order: Node[] = []
  while (waitsFor.size > 0) {
    const ready = waitsFor.entries().find(([, awaited]) => awaited.size === 0)
    if (!ready) throw new Error('The accepted constraints hold a cycle')
    const [node] = ready
    order.push(node)
    waitsFor.delete(node)
    for (const { second } of outgoing.get(node) ?? []) waitsFor.get(second)?.delete(node)
  }
  return { order, cycles }
}

function shortestWay<Node, Rule extends Constraint<Node>>(
  outgoing: ReadonlyMap<Node, readonly Rule[]>,
  from: Node,
  to: Node,
): Rule[] | undefined {
  // A map's iterator also visits what is added on the way, which makes this a breadth-first search.
  const ways = new Map<Node, Rule[]>([[from, []]])
  for (const [node, way] of ways) {
    if (node === to) return way
    for (const step of outgoing.get(node) ?? [])
      if (!ways.has(step.second)) ways.set(step.second, [...way, step])
  }
  return undefined
}
