import {createRoot} from 'react-dom/client'
import welcome from '../examples/welcome.js?raw'
import '../screen/theme.css'
import {newProject} from '../storage/records'
import {Shelf} from '../storage/shelf'
import type {SaveStatus} from '../storage/writer'
import {App} from './App'
import {Observable} from './observable'
import {Session} from './session/session'

const saveStatus = new Observable<SaveStatus>({kind: 'saved'})
const shelf = new Shelf((status) => saveStatus.set(status))

void shelf
  .openLast(() => newProject('Welcome', [{name: 'main.js', text: welcome}]))
  .then((opened) => {
    createRoot(document.getElementById('root')!).render(
      <App session={new Session(opened, shelf)} saveStatus={saveStatus} warning={opened.warning} />,
    )
  })
