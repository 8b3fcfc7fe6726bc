// The script of an exported app.
import {createRoot} from 'react-dom/client'
import '../screen/theme.css'
import {APP_DATA_ID, type AppData} from './app-data'
import {AppPage} from './AppPage'
import {AppRunner} from './app-runner'

const data: AppData = JSON.parse(document.getElementById(APP_DATA_ID)!.textContent)
const {files, lyric} = data.build
const runner = new AppRunner(data)
runner.restart()

createRoot(document.getElementById('root')!).render(
  <AppPage
    runner={runner}
    name={document.title}
    namesFiles={files.length + (lyric?.files.length ?? 0) > 1}
  />,
)
