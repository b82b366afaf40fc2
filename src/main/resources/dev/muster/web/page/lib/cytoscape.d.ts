// The server answers lib/cytoscape.js from the Cytoscape jar. This gives it its types.
import cytoscape from "cytoscape";

export default cytoscape;
