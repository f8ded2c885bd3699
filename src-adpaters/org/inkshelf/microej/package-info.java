/** What touches MicroEJ: the SNI natives, the MicroUI adapter and the firmware's main class. */
package org.inkshelf.microej;
