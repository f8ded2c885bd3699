/**
 * A label board and five panels, modelled from their datasheets. The simulator sees only pins and bytes, and shares no
 * code, constant or table with the firmware.
 */
package org.inkshelf.sim;
