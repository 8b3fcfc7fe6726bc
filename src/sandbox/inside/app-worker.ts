// The worker of an exported app. It only plays, which keeps the checker out of the app's one file.
import {playInWorker} from './play-in-worker'
import {stripGlobals} from './realm'

const play = playInWorker()
addEventListener('message', ({ports: [port]}) => port && play(port))

stripGlobals()
