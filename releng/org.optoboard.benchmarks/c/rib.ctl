; The UCL rib with 0.5 um sides at 1.15 um, for MPB: the quasi-TE mode's index at a resolution.
(define-param pixels 16)
(define film (make dielectric (index 3.44)))
(set! geometry-lattice (make lattice (size no-size 8 5)))
(set! geometry (list
  (make block (center 0 0 -1.25) (size infinity infinity 3.5) (material (make dielectric (index 3.40))))
  (make block (center 0 0 0.75) (size infinity infinity 0.5) (material film))
  (make block (center 0 0 1) (size infinity 3 1) (material film))))
(set! resolution pixels)
(set! output-epsilon (lambda () #t)) ; writes no file
(define frequency (/ 1 1.15))
(define k (find-k ODD-Y frequency 1 1 (vector3 1 0 0) 1e-5 (* 3.413 frequency) (* 3.40 frequency) (* 3.44 frequency)))
(print "index " (/ (car k) frequency) "\n")
