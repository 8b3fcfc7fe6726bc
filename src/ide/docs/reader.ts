import {createContext} from 'react'
import {Observable} from '../observable'
import type {Place} from './manual'

/** What the tab shows: the results for `query` if there is one, and otherwise the place. */
export interface Visit {
  place: Place
  query: string
  /** Set if the reader has come back to it. */
  scrollTop?: number
  previous?: Visit
}

/** Where someone is in the docs, and the way that they came. */
export class Reader extends Observable<Visit> {
  /** How far the present visit is scrolled. Nothing is drawn from it, so it is not in the value. */
  private scrollTop = 0

  noteScroll(scrollTop: number): void {
    this.scrollTop = scrollTop
  }

  go(place: Place): void {
    this.set({place, query: '', previous: {...this.get(), scrollTop: this.scrollTop}})
  }

  /** A search is one visit, however many keys it takes. Emptying the field ends it. */
  find(query: string): void {
    const visit = this.get()
    if (query === visit.query) return
    if (query === '') return this.back()
    if (visit.query === '') this.go(visit.place)
    this.update({query, scrollTop: undefined})
  }

  back(): void {
    const {previous} = this.get()
    if (previous) this.set(previous)
  }
}

export const ReaderContext = createContext<Reader>(undefined!)
