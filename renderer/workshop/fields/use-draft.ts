import { useState } from 'react'
import { rootField, type Field } from './field.ts'

/** A field for a dialog, whose value is not part of the project yet. */
export function useDraft<T>(initial: T): Field<T> {
  const [value, setValue] = useState(initial)
  return rootField('draft', value, [], (change) => setValue(change))
}
