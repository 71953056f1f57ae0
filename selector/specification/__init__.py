"""From a sized type to its enquiry: seal, materials, pressures, flows and spares."""
