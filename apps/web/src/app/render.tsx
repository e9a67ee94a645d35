import { createRoot } from 'react-dom/client';
import { leaveKeysToInputMethods } from '../ui/input-method';
import { App } from './app';

leaveKeysToInputMethods();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
