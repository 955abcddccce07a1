export default function Classroom() {
  return <p className="app-message">Classroom is not built yet.</p>;
}
