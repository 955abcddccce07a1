export default function Explain() {
  return <p className="app-message">Explain is not built yet.</p>;
}
